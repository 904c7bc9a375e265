# Who this pack is. Give yours an id of its own, and keep it, so that a new version replaces the old one.
id: lamplighter
name: lamplighter
version: 1
language: en
