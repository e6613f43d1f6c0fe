<?xml version="1.0"?>
<svg><g/></svg>
