# yaml-language-server: $schema=../scenario.schema.json
# This one fails, on purpose. With no dwell and no hold, nodes reframe as soon as their own links
# look still, long before the network has settled.
topology: line:8
controller: { dwellS: 0, holdS: 0 }
