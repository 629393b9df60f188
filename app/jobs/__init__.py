"""Work that falls due. The database says what is due, so a lost tick loses nothing."""
