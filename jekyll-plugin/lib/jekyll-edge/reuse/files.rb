# frozen_string_literal: true

require "digest/md5"

module JekyllEdge
  module Reuse
    # The files that rendering reads, by paths that mean the same in another checkout.
    module Files
      STYLES = "**/*.{scss,sass,css}"

      class << self
        def site=(site)
          @site = site
          @places = { "\0theme" => site.theme&.root, "\0source" => site.source }
                    .compact.sort_by { |_, folder| -folder.size }
        end

        def portable(text)
          @places.reduce(text) { |result, (mark, folder)| result.gsub(folder, mark) }
        end

        def local(text)
          @places.reduce(text) { |result, (mark, folder)| result.gsub(mark) { folder } }
        end

        # `folder` is absent for the site's folders of includes.
        def included(name, folder)
          folders = folder ? [local(folder)] : @site.includes_load_paths
          folders.map { |own| File.join(own, name) }.map { |path| File.file?(path) && version_of(path) }
        end

        # A new file may take the place of one that was imported.
        def styles_in(folder)
          Dir.glob(STYLES, base: folder).reject { |path| File.join(folder, path).start_with?("#{@site.dest}/") }.sort
        end

        # A plugin may write a file while the site is rendered. Safe mode looks at where a link leads.
        def version_of(path)
          stat = File.stat(path)
          (@versions ||= {})[[path, stat.size, stat.ctime]] ||=
            [portable(File.realpath(path)), Digest::MD5.file(path).hexdigest]
        end
      end
    end
  end
end
