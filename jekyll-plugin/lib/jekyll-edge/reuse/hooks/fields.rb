# frozen_string_literal: true

module JekyllEdge
  module Reuse
    # Templates see a page that is no document as a plain Hash of its fields, which this extends.
    module Fields
      BY_KEY = %i[[] key? include?].freeze
      SAME_FOR_ALL = %i[empty? default default_proc compare_by_identity? to_liquid].freeze
      COMPARING = %i[== eql? hash].freeze
      WHOLE = %i[call itself].freeze

      # Jekyll makes the Hash anew at each use, which is most of the time of a menu.
      module Source
        def to_liquid(attributes = nil)
          attributes || !TAPE.tracking? ? super : Fields.of(self) { super }
        end

        def content=(content)
          Fields.forget(self)
          super
        end
      end

      @by_page, @reads = Array.new(2) { {}.compare_by_identity }

      class << self
        def install
          Jekyll::Page.prepend(Source)
        end

        def of(page, &block)
          @by_page[page] ||= TAPE.quietly(&block).extend(self).tap { @reads[_1] = Things.liquid_read_of(page) }
        end

        # The page that is being rendered has its fields as they were before that began.
        def read_of(fields)
          fields.equal?(TAPE.context&.registers&.[](:page)) ? Read::REGISTERED_PAGE : @reads[fields]
        end

        def forget(page = nil)
          page ? @reads.delete(@by_page.delete(page)) : @by_page.clear
        end

        # A plugin may have changed those that variables hold. They count by value from now on.
        def disown
          @reads.clear
        end

        def note_whole(fields)
          read = read_of(fields) if TAPE.frame
          TAPE.reading(read.child(WHOLE)) { {}.merge(fields) } if read
        end
      end

      BY_KEY.each do |name|
        define_method(name) { |key| TAPE.frame ? Drops.calling(self, name, key) { super(key) } : super(key) }
      end

      (Hash.public_instance_methods(false) + %i[to_json dup
                                                clone] - BY_KEY - SAME_FOR_ALL - COMPARING).uniq.each do |name|
        define_method(name) do |*arguments, &block|
          Fields.note_whole(self)
          super(*arguments, &block)
        end
        ruby2_keywords(name)
      end

      # Pages with two addresses differ, whatever else they hold.
      %i[== eql?].each do |name|
        define_method(name) do |other|
          is_close = TAPE.frame && !equal?(other) && other.is_a?(Hash) && self["url"] == other["url"]
          [self, other].each { |fields| Fields.note_whole(fields) } if is_close
          super(other)
        end
      end

      # `uniq` compares only those that hash alike. The page that is being rendered may be like its later self or not.
      def hash
        self["url"] if TAPE.frame
        TAPE.spoil if TAPE.frame && Fields.read_of(self).equal?(Read::REGISTERED_PAGE)
        super
      end
    end
  end
end
