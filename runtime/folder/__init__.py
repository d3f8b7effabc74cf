"""A process folder or pack, read and checked."""
