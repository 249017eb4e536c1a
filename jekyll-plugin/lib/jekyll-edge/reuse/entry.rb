# frozen_string_literal: true

module JekyllEdge
  module Reuse
    # A rendering that can be reused wherever its variables have these fingerprints and its facts hold.
    # `shape` is the list of those variables' reads. `digest` is the fingerprint of `text`. Of a stored entry, `text` and
    # `children` are ids until they are needed.
    Entry = Struct.new(:key, :fingerprints, :digest, :assigned, :effects, :shape, :facts, :text, :children, :id) do
      alias_method :==, :equal?
      alias_method :eql?, :equal?
      alias_method :hash, :object_id
    end
  end
end
