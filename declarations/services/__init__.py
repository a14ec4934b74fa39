"""The actions that change a declaration, which the pages, the API and the demo all call."""
