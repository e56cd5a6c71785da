require('gentzen.syntax').define('generic')
