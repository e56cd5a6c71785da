require('gentzen.syntax').define('disco')
