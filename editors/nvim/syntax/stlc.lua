require('gentzen.syntax').define('stlc')
