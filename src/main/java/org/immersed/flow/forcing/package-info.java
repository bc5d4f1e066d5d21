/** Rigid walls made of forces: markers hold a fluid that fills the whole box. */
package org.immersed.flow.forcing;
