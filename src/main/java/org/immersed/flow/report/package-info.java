/** What users read from a flow: fields on the cells, wall stresses, forces and flow rates. */
package org.immersed.flow.report;
