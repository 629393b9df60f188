"""Tables as people save them, in CSV or xlsx, read into typed rows."""
