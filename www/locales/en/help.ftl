## The help beside an editor

help-open = How to write a model
help-explain = Explain
help-search = Search the help
help-close = Close
help-nothing = Nothing found. Try a shorter word.
help-recipes = What do you want to do?
help-statements = Kinds of line
help-expressions = Operators and functions
help-notation = As in the book
help-exercises = Exercises
help-add = Add to my model
help-replace = Use in place of my model
help-added = It is in your model.
help-undo = Undo
help-clash = These lines do not fit your model as it is.
help-no-model = These lines need a model to go into. Start with the first entry of the help.
help-equations = How it was read
old-picture = Old picture: the model's text has an error
