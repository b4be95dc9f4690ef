channels:
  - conda-forge
dependencies:
  - nodejs=22
  - jupyterlab>=4,<5
