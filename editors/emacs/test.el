;;; test.el --- the server in Emacs with eglot  -*- lexical-binding: t -*-

;; The set-up under test is the one that docs/editors.md gives to users.

(require 'ert)
(package-initialize)
(require 'eglot)

(defconst gentzen-test-editors (expand-file-name ".." (file-name-directory load-file-name)))

(with-temp-buffer
  (insert-file-contents (expand-file-name "../docs/editors.md" gentzen-test-editors))
  (re-search-forward "^```elisp\n\\([^`]*\\)")
  (eval (read (format "(progn %s)" (match-string 1))) t))

(defun gentzen-test-await (condition)
  "Serve processes and timers until CONDITION returns something, and return that."
  (with-timeout (120 (ert-fail "timed out"))
    (let (result)
      (while (not (setq result (funcall condition)))
        (accept-process-output nil 0.05))
      result)))

(defun gentzen-test-visit (file scene)
  "Call SCENE in a buffer that visits a copy of FILE and has a server."
  (let ((folder (make-temp-file "gentzen-emacs" t))
        (eglot-sync-connect t)
        (eglot-connect-timeout 120))
    (copy-file (expand-file-name (concat "testdata/" file) gentzen-test-editors) (file-name-as-directory folder))
    (with-current-buffer (find-file-noselect (expand-file-name file folder))
      (unwind-protect
          (progn
            (run-hooks 'post-command-hook) ; where `eglot-ensure' connects
            (should (eglot-current-server))
            (funcall scene))
        (ignore-errors (eglot-shutdown (eglot-current-server)))
        (delete-directory folder t)))))

(defun gentzen-test-send-changes ()
  "Do what the idle timers would, which never run in batch mode."
  (eglot--signal-textDocument/didChange)
  (flymake-start))

(ert-deftest gentzen-diagnostic-comes-and-goes ()
  (gentzen-test-visit
   "lesson.stlc"
   (lambda ()
     (search-forward "twice not true")
     (insert "x")
     (gentzen-test-send-changes)
     (let ((diagnostic (car (gentzen-test-await #'flymake-diagnostics))))
       (should (string-match-p "truex" (flymake-diagnostic-text diagnostic)))
       (should (equal "truex" (buffer-substring (flymake-diagnostic-beg diagnostic) (flymake-diagnostic-end diagnostic)))))
     (delete-char -1)
     (insert "\n(true true)") ; an error elsewhere shows that the answer is new
     (gentzen-test-send-changes)
     (gentzen-test-await
      (lambda ()
        (equal '(9) (mapcar (lambda (diagnostic) (line-number-at-pos (flymake-diagnostic-beg diagnostic)))
                            (flymake-diagnostics))))))))

(ert-deftest gentzen-hover-gives-the-type ()
  (gentzen-test-visit
   "church.fomega"
   (lambda ()
     (search-forward "s (n")
     (backward-char)
     (switch-to-buffer (current-buffer)) ; eglot answers only for a buffer in sight
     (let (hover)
       (eglot-hover-eldoc-function (lambda (text &rest _) (setq hover text)))
       (should (string-match-p "n : Nat" (gentzen-test-await (lambda () hover))))))))

;;; test.el ends here
