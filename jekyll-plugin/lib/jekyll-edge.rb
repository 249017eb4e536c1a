# frozen_string_literal: true

require "jekyll"
require_relative "jekyll-edge/metadata"

Jekyll::Hooks.register %i[pages documents], :post_render, priority: :low do |page|
  JekyllEdge::Metadata.new(page).add_to_output
end
