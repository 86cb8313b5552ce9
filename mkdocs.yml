# Build with `python3 build/dev.py site`. MkDocs alone would leave out the generated pages and the scripts.
site_name: gcadd
site_description: Physical properties of organic compounds and ionic liquids from SMILES, by group additivity
docs_dir: site
site_dir: _site
copyright: MIT licence. Everything is computed in your browser, and no structure leaves it.

# The build bundles the scripts and stylesheets that pages name.
exclude_docs: |
  /js/
  /css/
  /theme/

validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: ignore # the build checks them, and knows that #smiles=CCO is none

theme:
  name: material
  custom_dir: site/theme
  font: false # it would come from another host
  logo: icons/logo.svg
  favicon: icons/icon.svg
  features:
    - content.code.copy
    - navigation.indexes
    - navigation.sections
    - navigation.tabs
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      primary: indigo
      accent: indigo
      toggle: { icon: material/weather-night, name: Switch to dark mode }
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: indigo
      accent: indigo
      toggle: { icon: material/weather-sunny, name: Switch to light mode }

extra_css:
  - css/site.css
  - css/theme.css

markdown_extensions:
  - abbr
  - admonition
  - attr_list
  - def_list
  - footnotes
  - md_in_html
  - tables
  - toc: { permalink: true, permalink_title: Link to this section }
  - pymdownx.details
  - pymdownx.highlight
  - pymdownx.superfences
  - gcadd_build.bundle.formulas

# The index of a generated folder stands for all its pages, in the order in which it links to them.
nav:
  - Calculator: index.md
  - Compare: compare.md
  - Batch: batch.md
  - Solvents:
      - Choose a solvent: solvents.md
      - Partition: partition.md
      - Screening: screen.md
  - Parameters:
      - generated/reference/index.md
      - generated/notation.md
  - Validation:
      - generated/validation/index.md
  - Manual:
      - Using gcadd:
          - result.md
          - input.md
          - temperature.md
          - files.md
          - solvation.md
          - own-data.md
          - library.md
          - command.md
          - offline.md
      - How it works:
          - method.md
          - fitting.md
          - data.md
          - errata.md
      - The project:
          - publishing.md
          - architecture.md
          - speed.md
