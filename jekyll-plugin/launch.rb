# frozen_string_literal: true

# How `jekyll-edge build` starts Jekyll. The plugin is loaded first, so that it works in safe mode too.
# What stops the build is written to the file that JEKYLL_EDGE_FAILURE names, since Jekyll prints
# some errors only as part of a backtrace.

$stdout.sync = true

require_relative "compiled"
JekyllEdge::Compiled.install(ENV["JEKYLL_EDGE_COMPILED"]) if ENV.key?("JEKYLL_EDGE_COMPILED") && RUBY_ENGINE == "ruby"

def describe(error)
  # Jekyll and Bundler print some errors and then call `exit`, so the real error is the cause of the SystemExit.
  error = error.cause if error.is_a?(SystemExit)
  return "" unless error

  [error.message, place_in_styles(error.cause), place_in_plugin(error)].compact.join(" ")
end

# The converter leaves out which file Ruby Sass was in.
def place_in_styles(error)
  "(on line #{error.sass_line} of #{error.sass_filename})" if error.respond_to?(:sass_filename) && error.sass_filename
end

def place_in_plugin(error)
  frame = error.backtrace&.find { |line| line.include?("/_plugins/") && !line.include?("/gems/") }
  "in #{frame[/\A.*?:\d+/]}" if frame
end

# Bundler's codes for gems that conflict, are absent or are not checked out,
# and for a frozen lock file that does not fit.
MISSING_GEMS = [6, 7, 11, 16].freeze

# Every error that installing gems would fix exits with one code, and without Bundler's long list of gems.
def load_bundle
  require_relative "before_bundler" if ENV.key?("JEKYLL_EDGE_LOCKFILE")
  require "bundler"
  Bundler.ui.silence { Bundler.setup }
rescue StandardError => e
  raise unless e.respond_to?(:status_code) && MISSING_GEMS.include?(e.status_code)

  File.binwrite(ENV.fetch("JEKYLL_EDGE_FAILURE"), e.message)
  exit!(7)
end

begin
  load_bundle unless ENV.fetch("BUNDLE_GEMFILE", "").empty?
  require "jekyll-edge"
  require "github-pages" if ENV.key?("JEKYLL_EDGE_GITHUB_PAGES")
  JekyllEdge::Resident.install if ENV.key?("JEKYLL_EDGE_RESIDENT")
  load Gem.bin_path("jekyll", "jekyll")
  JekyllEdge::Compiled.save
rescue StandardError, ScriptError, SystemStackError, SystemExit => e
  raise if e.is_a?(SystemExit) && e.success?

  File.binwrite(ENV.fetch("JEKYLL_EDGE_FAILURE"), describe(e))
  exit 1
end
