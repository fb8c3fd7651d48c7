/** An object with a method of this name says itself which Sass value it is. JSON cannot hold a symbol. */
export const TO_SASS = Symbol.for('sassscript.toSass');
