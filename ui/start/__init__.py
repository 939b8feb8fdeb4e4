"""The start page, and the dialogs that begin each job."""
