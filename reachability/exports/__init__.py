"""Handouts and data that leave the app."""
