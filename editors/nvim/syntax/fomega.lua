require('gentzen.syntax').define('fomega')
