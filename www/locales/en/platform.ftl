## Languages and the header

# This language's name for itself.
language-name = English
language-label = Language
menu = Menu
present-key = The P key starts presenting

## For screen readers

questions-heading = Questions
preview-heading = Preview
editor-completions = Completions
editor-deleted = Selection deleted

## Starting and loading

needs-browser = Epilab cannot run in this browser. It needs a browser with WebAssembly, from 2023 or later: Chrome, Edge, Firefox or Safari. Update this one, or open the page in another.
needs-script = Epilab computes its figures in your browser, and needs JavaScript for that.
part-failed = A part of Epilab could not be loaded. Check your connection, and reload the page.

## Offline

offline-ready = This browser has kept Epilab, so it also opens without a network.
download-file = Download as one file
download-failed = The file could not be made. Check your connection, and try again.
update-ready = A new version of Epilab is ready. Your answers and drafts will be kept.
update-now = Update
update-later = Later
update-sure = Some work is held only by this open page, such as hand-ins that you are marking. Reloading closes it. Reload now?

## Embedding

tool-embed = Embed
tool-embed-help = Copy the embed code, to put this figure into another page
embed-label = The embed code for this figure as it is now
embed-copy-yourself = Copy this code into the HTML of your page. It shows the figure as it is now.
embed-copied = Copied. Paste the code into the HTML of your page. It shows the figure as it is now.
embed-from-file = Another page cannot show a file on your computer. Put this file on a web server, open it there, and press this button again. Or download the chart as a picture.
embed-lesson = Open in Epilab: { $title }
embed-no-figure = This address leads to no figure that this Epilab has. Copy the embed code again.

## Waiting, and faults of Epilab itself

computing = Computing…
still-loading = Loading… The sliders will work soon.
still-chart-label = Chart: { $y } against { $x }.
still-settings-waiting = Loading… Your settings are not shown yet.
model-replaced = The lesson has put its own model in place of yours.
model-bring-back = Bring mine back
page-loading = Loading…
fault-in-view = Epilab could not show this part. That is a fault of Epilab’s, not yours, and your work is kept.
fault-retry = Try again
fault-uncaught = Something went wrong inside Epilab, so your last action may not have worked. Your work is kept. Try again, or reload the page.
fault-reload = Reload the page
fault-dismiss = Close
