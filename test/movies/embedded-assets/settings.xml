<?xml version="1.0"?><settings speed="2"/>
