FROM node:22-bookworm

# Python is for JupyterLab, and Chromium for the browser tests.
RUN apt-get update \
  && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends \
    python3 python3-venv chromium fonts-dejavu-core \
  && rm -rf /var/lib/apt/lists/*
