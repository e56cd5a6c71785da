package budget

import (
	"context"
	"errors"
	"testing"
	"testing/synctest"
	"time"
)

// slowSteps counts the steps that are taken, when each takes a second of the test's own clock.
func slowSteps(ctx context.Context, limits Limits) (taken int, err error) {
	err = Run(ctx, limits, func(b *Budget) {
		b.Spend(stepsBeforeAlarm + 1)
		for {
			time.Sleep(time.Second)
			b.Spend(1)
			taken++
		}
	})
	return taken, err
}

func TestSlowStepsEndAtTheDeadline(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		taken, err := slowSteps(t.Context(), Limits{Time: 3500 * time.Millisecond})
		if exceeded, ok := errors.AsType[*Exceeded](err); !ok || exceeded.Resource != Time || taken != 3 {
			t.Errorf("got %v after %d steps", err, taken)
		}
	})
}

func TestSlowStepsEndAtACancel(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		ctx, cancel := context.WithCancel(t.Context())
		time.AfterFunc(2500*time.Millisecond, cancel)
		if taken, err := slowSteps(ctx, Limits{}); !errors.Is(err, context.Canceled) || taken != 2 {
			t.Errorf("got %v after %d steps", err, taken)
		}
	})
}

// The sharing of a file's reserve rests on this.
func TestTheLimitOnStepsIsExact(t *testing.T) {
	for _, limit := range []int64{1, stepsBeforeAlarm, stepsBeforeAlarm + 1, 3*stepsBetweenPolls + 7} {
		var spent int64
		err := Run(t.Context(), Limits{Steps: limit}, func(b *Budget) {
			for {
				b.Spend(1)
				spent = b.Spent()
			}
		})
		if exceeded, ok := errors.AsType[*Exceeded](err); !ok || exceeded.Resource != Steps || spent != limit {
			t.Errorf("a limit of %d gave %v after %d steps", limit, err, spent)
		}
	}
}
