table-paste = Or paste cells here
table-pasted = Pasted table
table-error-no-numbers = No column of numbers was found.
