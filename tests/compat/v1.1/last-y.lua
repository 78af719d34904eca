return function(packing) return packing.placements[#packing.placements].y end
