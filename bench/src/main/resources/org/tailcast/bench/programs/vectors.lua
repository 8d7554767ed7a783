-- Reading and writing integer arrays: fill one at random, square it as a matrix, and quicksort
-- the product. The size is the number of rounds; each round's checksum seeds the next.

local side <const> = 32
local cells <const> = side * side
local mask <const> = 0x3FFFFFFF

local function fill(items, state)
  for i = 1, cells do
    items[i] = state >> 20
    state = (state * 1664525 + 12345) & mask
  end
  return state
end

local function multiply(left, right, product)
  for row = 0, side - 1 do
    local start = row * side + 1
    for column = 1, side do
      local sum = 0
      for k = 0, side - 1 do
        sum = sum + left[start + k] * right[k * side + column]
      end
      product[row * side + column] = sum
    end
  end
end

local function partition(items, low, high)
  local pivot, split = items[high], low
  for i = low, high - 1 do
    if items[i] < pivot then
      items[i], items[split] = items[split], items[i]
      split = split + 1
    end
  end
  items[split], items[high] = items[high], items[split]
  return split
end

local function sort(items, low, high)
  if low < high then
    local split = partition(items, low, high)
    sort(items, low, split - 1)
    return sort(items, split + 1, high)
  end
end

local function checksum(items, sum)
  for i = 1, cells do sum = (sum * 31 + items[i]) & mask end
  return sum
end

local function run(size)
  local matrix, product, seed = {}, {}, size
  for round = 0, size - 1 do
    local state = fill(matrix, seed)
    multiply(matrix, matrix, product)
    sort(product, 1, cells)
    seed = checksum(product, state + round)
  end
  return seed
end

print(run(io.read("n")))
