"""Everything that needs Streamlit: session state, widgets and the parts of the pages."""
