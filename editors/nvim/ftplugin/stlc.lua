require('gentzen.buffer').prepare()
