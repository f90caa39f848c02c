/** A plug-in of a fictional company. Its parts, limits and formulas are made up, and are not for real designs. */
package com.example.machines;
