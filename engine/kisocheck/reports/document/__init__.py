"""What a report says, apart from how any one format shows it."""
