"""HTML views of solver records. The app and the exported page show them with the same scripts."""
