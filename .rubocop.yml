AllCops:
  NewCops: disable
  SuggestExtensions: false
  TargetRubyVersion: 2.7

Style/StringLiterals:
  EnforcedStyle: double_quotes

# Jekyll requires a plugin by its gem's name.
Naming/FileName:
  Exclude: [jekyll-plugin/lib/jekyll-edge.rb]
