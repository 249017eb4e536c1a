# frozen_string_literal: true

require "jekyll"
require_relative "jekyll-edge/api_links"
require_relative "jekyll-edge/api_program"
require_relative "jekyll-edge/build_info"
require_relative "jekyll-edge/conditions"
require_relative "jekyll-edge/data_errors"
require_relative "jekyll-edge/esi"
require_relative "jekyll-edge/metadata"
require_relative "jekyll-edge/sources"
require_relative "jekyll-edge/transclude"

if ENV.key?("JEKYLL_EDGE_BUILD_INFO")
  JekyllEdge::BuildInfo.install(ENV.fetch("JEKYLL_EDGE_BUILD_INFO"))
else
  JekyllEdge::ApiProgram.install
  JekyllEdge::Sources.install_in_plain_jekyll
end

# Workflows install gems in vendor/bundle, and in Jekyll 3 a site's own `exclude` replaces the default that has it.
Jekyll::Hooks.register :site, :after_init do |site|
  site.exclude = Array(site.exclude) | ["vendor/bundle"]
end

Jekyll::Hooks.register(:site, :after_reset) { JekyllEdge::Snippet.forget }

# By now the generators have added their pages.
Jekyll::Hooks.register :site, :pre_render do |site|
  JekyllEdge::ApiLinks.new(site).settle(site.collections[JekyllEdge::ApiPage::COLLECTION]&.docs || [])
end

Jekyll::Hooks.register %i[pages documents], :post_render, priority: :low do |page|
  JekyllEdge::Metadata.new(page).add_to_output
end
