"""Swap Lab's entry point: `streamlit run app.py`."""

from reachability.ui import navigation

navigation.run()
