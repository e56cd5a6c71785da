require('gentzen.syntax').define('numstr')
