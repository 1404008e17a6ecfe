"""Finding, running and reporting on the book's chapters."""
