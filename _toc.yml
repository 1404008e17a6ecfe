format: jb-book
root: book/intro
parts:
  - caption: First steps
    chapters:
      - file: book/definitions

  - caption: Trees and cycles
    chapters:
      - file: book/trees-and-cycles/path-partitions
      - file: book/trees-and-cycles/cost-in-a-tree
      - file: book/trees-and-cycles/cycles
      - file: book/trees-and-cycles/radius-bound

  - caption: Reference
    chapters:
      - file: book/reference/errata
      - file: book/reference/api
      - file: book/reference/contributing
      - file: book/reference/versions
      - file: book/reference/bibliography
