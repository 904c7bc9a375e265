# The serials of content/daily.
