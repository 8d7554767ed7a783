-- Float arithmetic, square roots and float arrays: eight equal bodies in a plane, under
-- softened gravity. The size is the number of time steps; the answer is the sum of the speeds.

local sqrt = math.sqrt

local bodies <const> = 8
local tick <const> = 0.01
local softening <const> = 0.25

local function tabulate(value)
  local result = {}
  for i = 1, bodies do result[i] = value(i - 1.0) end
  return result
end

local function accelerate(x, y, speed_x, speed_y)
  for i = 1, bodies do
    for j = i + 1, bodies do
      local gap_x, gap_y = x[j] - x[i], y[j] - y[i]
      local square = gap_x * gap_x + gap_y * gap_y + softening
      local pull = tick / (square * sqrt(square))
      speed_x[i] = speed_x[i] + gap_x * pull
      speed_y[i] = speed_y[i] + gap_y * pull
      speed_x[j] = speed_x[j] - gap_x * pull
      speed_y[j] = speed_y[j] - gap_y * pull
    end
  end
end

local function move(places, speeds)
  for i = 1, bodies do places[i] = places[i] + tick * speeds[i] end
end

local function total_speed(speed_x, speed_y)
  local total = 0.0
  for i = 1, bodies do
    local across, up = speed_x[i], speed_y[i]
    total = total + sqrt(across * across + up * up)
  end
  return total
end

local function run(size)
  local x = tabulate(function(i) return i end)
  local y = tabulate(sqrt)
  local speed_x = tabulate(function() return 0.0 end)
  local speed_y = tabulate(function(i) return 0.25 * (i - 3.5) end)
  for _ = 1, size do
    accelerate(x, y, speed_x, speed_y)
    move(x, speed_x)
    move(y, speed_y)
  end
  return math.floor(1e9 * total_speed(speed_x, speed_y))
end

print(run(io.read("n")))
