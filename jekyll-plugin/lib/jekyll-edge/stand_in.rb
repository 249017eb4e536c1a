# frozen_string_literal: true

require "cgi"
require "yaml"
require_relative "place"

module JekyllEdge
  # What `jekyll serve` shows for a fragment: its template as an anonymous reader would get it,
  # else its fallback, else its name.
  class StandIn
    def initialize(name, params, context)
      @name = name
      @params = params
      @context = context
      @site = context.registers[:site]
    end

    def html
      settings, body = template
      return settings["fallback"] || label if body.nil? || settings["source"]

      Liquid::Template.parse(body).render!(scope, registers: { site: @site })
    rescue Liquid::Error, Psych::Exception
      label
    end

    private

    def template
      file = @site.in_source_dir("_fragments", "#{@name}.html")
      return [{}, nil] unless File.file?(file)

      text = Place.read(file)
      match = Jekyll::Document::YAML_FRONT_MATTER_REGEXP.match(text)
      settings = match && YAML.safe_load(match[1])
      [settings.is_a?(Hash) ? settings : {}, match ? match.post_match : text]
    end

    def scope
      collections = @site.collections.transform_values(&:docs).merge("posts" => @site.posts.docs.reverse)
      {
        "data" => collections.merge(@site.data), "site" => @context["site"], "page" => @context["page"],
        "params" => @params, "segment" => "anonymous"
      }
    end

    def label
      %(<small class="edge-stand-in">[#{CGI.escapeHTML(@name)}]</small>)
    end
  end
end
