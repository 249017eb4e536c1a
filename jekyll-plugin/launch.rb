# frozen_string_literal: true

# How `jekyll-edge build` starts Jekyll. The plugin is loaded first, so that it works in safe mode too.
# What stops the build is written to the file that JEKYLL_EDGE_FAILURE names, since Jekyll prints
# some errors only as part of a backtrace.

$stdout.sync = true

def describe(error)
  # Jekyll and Bundler print some errors and exit, which leaves the error as the cause.
  error = error.cause if error.is_a?(SystemExit)
  return "" unless error

  own_plugin = error.backtrace&.find { |frame| frame.include?("/_plugins/") && !frame.include?("/gems/") }
  [error.message, own_plugin && "in #{own_plugin[/\A.*?:\d+/]}"].compact.join(" ")
end

begin
  require "bundler/setup" unless ENV.fetch("BUNDLE_GEMFILE", "").empty?
  require "jekyll-edge"
  require "github-pages" if ENV.key?("JEKYLL_EDGE_GITHUB_PAGES")
  load Gem.bin_path("jekyll", "jekyll")
rescue StandardError, ScriptError, SystemStackError, SystemExit => e
  raise if e.is_a?(SystemExit) && e.success?

  File.binwrite(ENV.fetch("JEKYLL_EDGE_FAILURE"), describe(e))
  exit 1
end
