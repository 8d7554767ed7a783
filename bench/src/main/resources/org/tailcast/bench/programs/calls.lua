-- Non-tail recursion on integers: the Takeuchi and Fibonacci functions.
-- The size is the number of rounds; each round's arguments depend on the total so far.

local function takeuchi(x, y, z)
  if y < x then
    return takeuchi(takeuchi(x - 1, y, z), takeuchi(y - 1, z, x), takeuchi(z - 1, x, y))
  end
  return z
end

local function fibonacci(n)
  if n < 2 then return n end
  return fibonacci(n - 1) + fibonacci(n - 2)
end

local function run(size)
  local total = size
  for round = 0, size - 1 do
    local extra = (total + round) % 3
    total = total + takeuchi(16 + extra, 11, 5) + fibonacci(20 + extra)
  end
  return total
end

print(run(io.read("n")))
