# frozen_string_literal: true

module JekyllEdge
  module Reuse
    # The site's documents, pages, files and collections, by ids that another build gives the same ones.
    module Things
      DROPS = /\AJekyll::(?:Drops::(?:Document|Excerpt|StaticFile|Collection|Theme)|Archives::Page)Drop\z/.freeze

      class << self
        def register(site)
          @site = site
          @objects = {}
          @repeats = Hash.new(0)
          @ids, @reads, @object_reads, @wrappers = Array.new(4) { {}.compare_by_identity }
          each_of(site) { |id, object| add(id, object) }
        end

        # Rendering a stylesheet adds the page of its source map.
        def add_new_pages
          @site.pages.each { |page| add(id_of_page(page), page) unless @ids.key?(page) }
        end

        def id_of(object)
          return @ids[object] unless object.is_a?(Jekyll::Excerpt)

          id = @ids[object.doc]
          "excerpt #{id}" if id && object.equal?(object.doc.data["excerpt"])
        end

        def find(id)
          return TAPE.payload["site"] if id == "site"

          id.start_with?("excerpt ") ? find(id.delete_prefix("excerpt ")).data.fetch("excerpt") : @objects.fetch(id)
        end

        # The root of what is read of a drop, or of a page's fields. Gives nothing for any other value.
        def read_of(value)
          case value
          when Fields then Fields.read_of(value)
          when Liquid::Drop then (object = object_of(value)) && liquid_read_of(object)
          end
        end

        # The same, or else the root of what is read of a document or a page itself.
        def any_read_of(value)
          read_of(value) || @object_reads[value] || ((id = id_of(value)) && @object_reads[value] =
                                                                              Read.root(:object, id))
        end

        def liquid_read_of(object)
          @reads[object] ||= (id = id_of(object)) && Read.root(:thing, id)
        end

        private

        def object_of(drop)
          return @site if drop.instance_of?(Jekyll::Drops::SiteDrop) && drop.instance_variable_get(:@obj).equal?(@site)

          wraps = @wrappers.fetch(drop.class) { |type| @wrappers[type] = type.name&.match?(DROPS) }
          wraps ? drop.instance_variable_get(:@obj) : (drop if @ids.key?(drop))
        end

        def each_of(site, &block)
          own = { "site" => site, "theme" => site.theme, "jekyll" => site.site_payload["jekyll"] }
          own["github"] = site.config["github"] if site.config["github"].is_a?(Liquid::Drop)
          own.compact.each(&block)
          site.collections.each { |label, collection| each_in(label, collection, &block) }
          each_file_of(site, &block)
        end

        def each_in(label, collection)
          yield "collection #{label}", collection
          (collection.docs + collection.files).each { |item| yield "in #{label} #{item.relative_path}", item }
        end

        def each_file_of(site)
          site.pages.each { |page| yield id_of_page(page), page }
          site.static_files.each { |file| yield "file #{file.relative_path}", file }
        end

        # Its URL would tell the pages of one file apart, but Jekyll keeps the first that it works out.
        def id_of_page(page)
          "page #{%i[@dir @name].map { |name| page.instance_variable_get(name) }.join(' ')} #{path_of(page)}"
        end

        def path_of(page)
          Files.portable(page.instance_variable_get(:@path).to_s)
        end

        def add(name, object)
          return if @ids.key?(object)

          id = @objects.key?(name) ? "#{name} #{@repeats[name] += 1}" : name
          @ids[object] = id
          @objects[id] = object
        end
      end
    end
  end
end
