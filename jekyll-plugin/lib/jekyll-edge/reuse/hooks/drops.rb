# frozen_string_literal: true

module JekyllEdge
  module Reuse
    # What filters and tags read of a drop or a document in Ruby, where no variable is looked up.
    module Drops
      DROPS = %w[Jekyll::Drops::Drop Jekyll::Drops::SiteDrop Jekyll::GitHubMetadata::MetadataDrop].freeze
      OBJECTS = %w[Jekyll::Document Jekyll::Page Jekyll::Excerpt Jekyll::Collection
                   Jekyll::Drops::CollectionDrop].freeze

      class << self
        def install
          DROPS.each { |name| Hooks.into(name, Keys) }
          OBJECTS.each { |name| Hooks.into(name, Texts) }
          [Jekyll::Document, Jekyll::Page].each { |type| type.prepend(Data) }
          Jekyll::Excerpt.prepend(Searching)
          Jekyll::Document.prepend(Dates)
        end

        def calling(object, *call, &block)
          read = Things.any_read_of(object)
          return yield unless read
          return TAPE.spoil.then(&block) unless call.all? { Step.plain?(_1) }

          TAPE.reading(read.child([:call, *call.map { _1.frozen? ? _1 : _1.dup }]), &block)
        end
      end

      # All else that a drop does goes through these.
      module Keys
        def [](key)
          TAPE.frame ? Drops.calling(self, :[], key) { super } : super
        end

        def key?(key)
          TAPE.frame ? Drops.calling(self, :key?, key) { super } : super
        end

        def keys
          TAPE.frame ? Drops.calling(self, :keys) { super } : super
        end
      end

      # A plugin's filter may be given the documents themselves.
      module Data
        def [](key)
          TAPE.frame ? Drops.calling(self, :[], key) { super } : super
        end
      end

      # As above.
      module Searching
        def include?(text)
          TAPE.frame ? Drops.calling(self, :include?, text) { super } : super
        end
      end

      # A document may be printed, alone or in a list.
      module Texts
        def to_s
          TAPE.frame ? Drops.calling(self, :to_s) { super } : super
        end

        def inspect
          TAPE.frame ? Drops.calling(self, :inspect) { super } : super
        end
      end

      # Documents sort by date, and an undated one is given the build's time when it is first asked.
      module Dates
        def <=>(other)
          [self, other].grep(Jekyll::Document) { |one| one["date"] } if TAPE.frame
          super
        end

        def date
          return super if data["date"]

          super.tap do
            Lifetimes.pass(Lifetimes::PAGE)
            Reuse.changed if [Things.liquid_read_of(self), Things.any_read_of(self)].compact.any? { dated?(_1) }
          end
        end

        private

        def dated?(read)
          read.children.any? { |child| !(Array(child.key) & ["date", :keys]).empty? }
        end
      end
    end
  end
end
