"""The Rules sheet: each distinct rule once, with its source and a reviewer's sign-off."""
