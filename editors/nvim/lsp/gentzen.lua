return require('gentzen.client').config()
