// The same program as ../dialects/objects.lisp.
function Vector(x, y) {
  this.x = x;
  this.y = y;
}
Vector.prototype.plus = function (other) {
  return new Vector(this.x + other.x, this.y + other.y);
};

function Particle(position, velocity) {
  this.position = position;
  this.velocity = velocity;
  this.bounces = 0;
}
Particle.prototype.weight = function () {
  return 1;
};
Particle.prototype.move = function () {
  this.position = this.position.plus(this.velocity);
  const x = this.position.x;
  if (x < 0 || x > 100) {
    this.velocity.x = -this.velocity.x;
    this.bounces += this.weight();
  }
};

function Heavy(position, velocity) {
  Particle.call(this, position, velocity);
}
Heavy.prototype = new Particle(null, null);
Heavy.prototype.weight = function () {
  return 3;
};

function simulate(particles, steps) {
  for (let step = 0; step < steps; step++)
    for (let i = 0; i < particles.length; i++) particles[i].move();
}

const swarm = [null, null, null, null, null, null, null, null];
for (let index = 0; index < swarm.length; index++) {
  const Kind = index < 6 ? Particle : Heavy;
  swarm[index] = new Kind(new Vector(index * 10, 0), new Vector(index + 0.5, 0.25));
}
simulate(swarm, 3000000);

let total = 0;
for (let index = 0; index < swarm.length; index++) total += swarm[index].bounces;
console.log(total);
