# The tests read the debug file while Orca runs, so each line has to be written at once.
from orca import debug

debug.debugFile.reconfigure(line_buffering=True)
